import {Document, isScalar, visit} from 'yaml';
import {escapeInQuotes, hasUnshowable} from '../text/visible.ts';
import type {Spec} from './model.ts';
import {tidySpec} from './tidy.ts';

export function specToYaml(spec: Spec, comment: string): string {
  const document = new Document(tidySpec(spec), {aliasDuplicateObjects: false, compat: 'yaml-1.1'});
  document.commentBefore = ` ${comment}`;
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
    Pair(_, {key, value}) {
      const isValue = isScalar(key) && key.value === 'value';
      if (isValue && value && typeof value === 'object' && !isScalar(value) && String(value).length < 60) {
        Object.assign(value, {flow: true});
      }
    },
    Scalar(_, scalar) {
      if (hasUnshowable(String(scalar.value).replaceAll('\n', ''))) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return escapeInQuotes(document.toString({flowCollectionPadding: false, lineWidth: 110}));
}
