import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import type { Episode } from '../data/episodes';
import type Membership from '../services/membership';

interface Signature {
  Args: { episode: Episode };
  Blocks: { default: [] };
}

/** Shows its block to whoever may hear the episode. */
export default class MembersOnly extends Component<Signature> {
  @service declare membership: Membership;

  get isLocked(): boolean {
    return !!this.args.episode.isForMembers && !this.membership.isLoggedIn;
  }

  <template>
    {{#if this.isLocked}}
      <button type="button" class="pill log-in" {{on "click" this.membership.logIn}}>Log in to
        listen</button>
    {{else}}
      {{yield}}
    {{/if}}
  </template>
}
