// The little that the extension uses of Node.js, whose own types the page must not see.
declare const process: { platform: string; env: Record<string, string | undefined> };
