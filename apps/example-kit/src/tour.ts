export interface TourStep {
  /** What the answer will be, starting with its status. */
  readonly says: string;
  readonly url: string;
  readonly method?: string | undefined;
  readonly body?: object | undefined;
  readonly token?: string | undefined;
}

/** Commands to paste into a shell, each under a comment that says what it will answer. */
export function formatTour(steps: readonly TourStep[], contentType: string): string {
  const commands = steps.map(({ says, url, method, body, token }) => {
    const words = [
      String.raw`curl -sS -w '\n%{http_code}\n'`,
      method && `-X ${method}`,
      quote(url),
      body && `-H ${quote(`Content-Type: ${contentType}`)} -d ${quote(JSON.stringify(body))}`,
      token && `-H ${quote(`Authorization: Bearer ${token}`)}`,
    ];
    return `# ${says}\n${words.filter(Boolean).join(' ')}`;
  });
  return commands.join('\n\n');
}

function quote(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}
