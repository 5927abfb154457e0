export type Status = 
/** It has no connection. */
{
    name: 'idle';
} | {
    name: 'paused';
}
/** It is wanted, and not yet heard. */
 | {
    name: 'starting';
}
/** A start was called off, and the connection may yet obey it. */
 | {
    name: 'cancelled';
}
/** It is wanted, and the browser wants a gesture first. */
 | {
    name: 'blocked';
} | {
    name: 'playing';
}
/** The connection has been told to pause, and has not said that it has. */
 | {
    name: 'pausing';
}
/** The system paused it, as for a call, and may play it again. */
 | {
    name: 'interrupted';
} | {
    name: 'reconnecting';
}
/** It was playing, and is moving to another connection: a mirror, a swap or a receiver. */
 | {
    name: 'switching';
    isOutage: boolean;
}
/** It sounds ahead of its turn, in a crossfade or a join. The app hears of it only when it is played. */
 | {
    name: 'early';
    activity: Status;
} | {
    name: 'failed';
    error: string;
};
export type Command = 'play' | 'pause' | 'stop';
export type Report = 'played' | 'paused'
/** It is certainly silent, whether or not it was ever heard. */
 | 'halted' | 'interrupted' | 'blocked' | 'dropped' | 'recovered' | 'ended';
export type Input = Command | Report | 'startEarly' | 'switch' | 'connect' | 'disconnect' | 'failed';
export type Effect = 
/** Call this method of the connection. */
Command
/** Make this the one track that sounds. */
 | 'silenceOthers'
/** Take the connection to be silent, without waiting for its word. */
 | 'halt' | 'rewind'
/** Rewind once listeners have heard of the pause: apps save the position there. */
 | 'rewindLater' | `audio-${'played' | 'paused' | 'blocked' | 'ended' | 'reconnecting' | 'reconnected' | 'load-error'}`;
export type Transition = [next: Status, ...effects: Effect[]];
export declare const isWaitingToStart: (status: Status) => boolean;
/** What the listener wishes. It follows from the status, so the two cannot disagree. */
export declare const isWanted: (status: Status) => boolean;
export declare const isPlaying: (status: Status) => boolean;
export declare const isOutage: (status: Status) => boolean;
/** The next status, and what to do about it, in order. docs/architecture.md has this as a table. */
export declare function transition(status: Status, input: Input, error?: string): Transition;
