import * as vscode from 'vscode';

/** The editor does not say whether it would let a document be edited, so this goes by the same signs. */
export async function isReadOnly(document: vscode.TextDocument): Promise<boolean> {
  const { uri, isUntitled } = document;
  if (isUntitled) return false;
  if (vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== true) return true;
  const files = vscode.workspace.getConfiguration('files', uri);
  const base = vscode.workspace.getWorkspaceFolder(uri);
  const listedIn = (setting: string): boolean =>
    Object.entries(files.get<Record<string, boolean>>(setting, {})).some(([glob, enabled]) => {
      const patterns = base ? [glob, new vscode.RelativePattern(base, glob)] : [glob];
      return (
        enabled &&
        vscode.languages.match(
          patterns.map((pattern) => ({ pattern })),
          document,
        ) > 0
      );
    });
  if (listedIn('readonlyInclude')) return !listedIn('readonlyExclude');
  // A file that has been deleted can still be edited, and saved again.
  const stat = await vscode.workspace.fs.stat(uri).then(
    (found) => found,
    () => undefined,
  );
  return ((stat?.permissions ?? 0) & vscode.FilePermission.Readonly) !== 0;
}
