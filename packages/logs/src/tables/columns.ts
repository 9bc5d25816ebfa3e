// A query's result in JSON names its columns once, and gives each row as a list.
import { isObject } from '@blackbar/classify';
import type { Fields } from '@blackbar/engine';

/** As Azure Monitor, Elasticsearch, OpenSearch and Splunk name the two. */
export const COLUMNS = ['columns', 'fields', 'schema'];

export const mayBeRows = (key: string | number): boolean =>
  key === 'rows' || key === 'values' || key === 'datarows';

/** The names of the columns, if `holder[key]` is the rows of such a result. */
export function columnsOf(holder: Fields, key: string | number): string[] | undefined {
  if (!mayBeRows(key)) return undefined;
  const columns: unknown[] | undefined = COLUMNS.map((each) => holder[each]).find(Array.isArray);
  const names = columns?.map((column) => (isObject(column) ? column.name : column));
  return names?.every((name) => typeof name === 'string') ? names : undefined;
}
