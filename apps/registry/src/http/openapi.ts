import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';

export const OPENAPI_PAGE = '/docs';
const OPENAPI_JSON = '/openapi.json';

type Operation = NonNullable<OpenAPIObject['paths'][string]['get']> & {
  'x-bylaw-actions'?: string[];
};

/** Serves the page and the document to anyone. They name actions, and show no rule and no data. */
export function serveOpenApi(app: INestApplication): void {
  const head = new DocumentBuilder()
    .setTitle('Registry')
    .setDescription(
      'Subjects, their members and import tasks. Each route shows the actions it needs.',
    )
    .setVersion('2')
    .addBearerAuth()
    .addSecurityRequirements('bearer')
    .build();
  const describe = (): OpenAPIObject => {
    const document = SwaggerModule.createDocument(app, head);
    for (const [path, operations] of Object.entries(document.paths)) {
      for (const [method, operation] of Object.entries(operations)) {
        complete(operation as Operation, method, path);
      }
    }
    return document;
  };
  SwaggerModule.setup(OPENAPI_PAGE, app, describe, {
    jsonDocumentUrl: OPENAPI_JSON,
    customSiteTitle: 'Registry',
    // The default would send the document's address to a validator on the internet.
    swaggerOptions: { validatorUrl: null },
  });
}

/** Handlers take `@Target()` and `@Change()`, so Swagger sees neither parameters nor bodies. */
function complete(operation: Operation, method: string, path: string): void {
  operation.summary ??= operation['x-bylaw-actions']?.join(', ');
  const names = [...path.matchAll(/\{(\w+)\}/g)].map(([, name = '']) => name);
  operation.parameters = names.map((name) => {
    return { name, in: 'path', required: true, schema: { type: 'string' } };
  });
  const isBodiless = /^\/v1\/(cached_subjects|.*\{member\})/.test(path);
  if (!['post', 'put', 'patch'].includes(method) || isBodiless) return;
  operation.requestBody ??= {
    content: path.endsWith('/file')
      ? { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } }
      : { 'application/json': { schema: { type: 'object' } } },
  };
}
