import type { LoadOptions } from '../../index';
/**
 * A component's arguments as options of `play`. Empty ones are left out: to the service they would
 * mean "remove it", and another component may be showing it.
 */
export declare function soundOptions({ chapters, transcript, metadata, ...rest }: LoadOptions): LoadOptions;
