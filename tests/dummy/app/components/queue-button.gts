import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import type { LoadOptions, Stereo } from 'ember-stereo';

interface Signature {
  Args: { identifier: string; options: LoadOptions };
}

/** Adds to Up Next, and at a second press takes out again. */
export default class QueueButton extends Component<Signature> {
  @service declare stereo: Stereo;

  get isQueued(): boolean {
    return this.stereo.queue.has(this.args.identifier);
  }

  /** An unfinished current item is in Up Next already, though it is not still to come. */
  get isCurrent(): boolean {
    const { identifier } = this.args;
    const { stereo } = this;
    if (stereo.queue.current?.identifier !== identifier) return false;
    const sound = stereo.findSound(identifier);
    return !!(sound?.isPlaying || sound?.position || stereo.progressOf(identifier)?.position);
  }

  get isListed(): boolean {
    return this.isQueued || this.isCurrent;
  }

  toggle = (): void => {
    const { identifier, options } = this.args;
    const { queue } = this.stereo;
    if (this.isQueued)
      queue.remove(queue.items.findIndex((item) => item.identifier === identifier));
    else queue.add(identifier, options);
  };

  <template>
    <button
      type="button"
      class="pill add {{if this.isListed 'is-queued'}}"
      disabled={{this.isCurrent}}
      {{on "click" this.toggle}}
    >{{if this.isListed "Queued" "Queue"}}</button>
  </template>
}
