import type { OpenRun } from '../../market/result';

/** A run as the searches hold it. Its revenue is added up only when it is reported. */
export type Run = Omit<OpenRun, 'revenue'>;
