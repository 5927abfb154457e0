import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import type Membership from '../services/membership';

export default class AccountButton extends Component {
  @service declare membership: Membership;

  <template>
    {{#let this.membership as |member|}}
      <button
        type="button"
        class="pill account"
        {{on "click" (if member.isLoggedIn member.logOut member.logIn)}}
      >
        {{if member.isLoggedIn "Log out" "Log in"}}
      </button>
    {{/let}}
  </template>
}
