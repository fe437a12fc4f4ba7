export declare const defaults: readonly [{ name: 'delete_subject'; rule: string }];
