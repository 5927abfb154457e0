import { addDocfyRoutes } from '@docfy/ember';
import EmberRouter from '@ember/routing/router';

export default class Router extends EmberRouter {
  override location = 'history' as const;
}

Router.map(function () {
  addDocfyRoutes(this);
  this.route('not-found', { path: '/*path' });
});
