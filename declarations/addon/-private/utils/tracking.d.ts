/** Runs `callback` without making the template or modifier that is running depend on what it reads. */
export declare const untracked: <Value>(callback: () => Value) => Value;
/**
 * Ember's `@tracked`, which may also be written during a render: a component may start a sound in
 * its constructor. Writing the value that it already has renders nothing.
 */
export declare const tracked: PropertyDecorator;
/**
 * Tracks state that changes often, or that lives in a collection. Every tracked write makes Ember
 * walk the whole page, so a change that nothing has read is not passed on.
 */
export declare class Revision {
    #private;
    private mark;
    read(): void;
    change(): void;
}
/** Lets classic computed properties and observers depend on every getter of a class. */
export declare function exposeGetters(prototype: object): void;
/** Lets an app's subclass use the name of a read-only member for a field of its own. */
export declare function yieldGetters(...prototypes: object[]): void;
