declare global {
  namespace Bylaw {
    /**
     * Narrows action names where no enforcer is in reach to infer them from, as in decorators.
     *
     * @example
     * declare global {
     *   namespace Bylaw {
     *     interface Register { action: 'get_subject' | 'delete_subject' }
     *   }
     * }
     */
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps add the member
    interface Register {}
  }
}

/** The action names in `Bylaw.Register`, or any string if the app registered none. */
export type RegisteredAction = Bylaw.Register extends { action: infer Action extends string }
  ? Action
  : string;
