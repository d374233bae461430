import type { Preview } from '../../core/tables/preview-table';
import type { ImportOptions } from '../../core/tables/sheet/import-options';

/** From the import's preview to the extension host. The view holds the options, and the host the file. */
export type ViewMessage =
  | { readonly type: 'read'; readonly request: number; readonly options: ImportOptions }
  | { readonly type: 'import'; readonly options: ImportOptions }
  | { readonly type: 'cancel' };

/** From the extension host to the preview. A newer request cancels an older one, which then gets no answer. */
export type HostMessage =
  | {
      readonly type: 'preview';
      readonly request: number;
      readonly fileName: string;
      readonly preview: Preview;
    }
  | { readonly type: 'not-imported' };
