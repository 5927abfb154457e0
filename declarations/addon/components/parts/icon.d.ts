import type { TOC } from '@ember/component/template-only';
declare const PATHS: {
    download: string;
    downloaded: string;
    downloadFailed: string;
    cancelDownload: string;
    play: string;
    pause: string;
    waiting: string;
    retry: string;
    back: string;
    forward: string;
    previous: string;
    next: string;
    loud: string;
    muted: string;
    sleep: string;
    cast: string;
    link: string;
    search: string;
    expand: string;
    open: string;
    close: string;
    share: string;
    note: string;
    grip: string;
    up: string;
    down: string;
    remove: string;
    shuffle: string;
    repeat: string;
    repeatOne: string;
};
export type IconName = keyof typeof PATHS;
interface Signature {
    Args: {
        name: IconName;
    };
}
declare const Icon: TOC<Signature>;
export default Icon;
