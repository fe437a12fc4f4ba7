import type { Database } from '../database/database.js';
import { newSubject } from '../subjects/subject.js';
import { insertSubject } from '../subjects/subject.store.js';

/** Fixed, so that the printed commands hold after a restart. */
export const SAMPLE_ID = '00000000-0000-4000-8000-000000000001';

export const SAMPLE_CALLERS = {
  admin: { user_id: 'admin', project_id: 'operations', roles: ['admin'] },
  owner: { user_id: 'owner', project_id: 'research', roles: ['member'] },
  billing: { user_id: 'billing', project_id: 'research', roles: ['member', 'billing'] },
  stranger: { user_id: 'stranger', project_id: 'elsewhere', roles: ['member'] },
};

export async function addSamples(database: Database): Promise<void> {
  await database.transaction().execute(async (transaction) => {
    await insertSubject(
      transaction,
      {
        ...newSubject(SAMPLE_CALLERS.owner.project_id),
        id: SAMPLE_ID,
        name: 'survey-results',
        protected: true,
        properties: { format: 'csv', x_billing_code_main: 'CC-1042' },
      },
      Buffer.from('site,count\nnorth,12\nsouth,31\n'),
    );
    await insertSubject(
      transaction,
      {
        ...newSubject(SAMPLE_CALLERS.admin.project_id),
        name: 'welcome',
        visibility: 'public',
        properties: { format: 'text', x_certified_by: 'operations' },
      },
      Buffer.from('Anyone with a token can read this subject.\n'),
    );
  });
}
