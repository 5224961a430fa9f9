import { describeTemplate } from '../../src/authoring/render/describe.js';
import { renderTemplate, soundTemplate } from '../../src/authoring/render/template.js';
import { loadCatalog } from '../../src/catalog/index.js';
import { shippedTemplates } from '../../src/integrations/folder.js';

export const SHIPPED = shippedTemplates().names();

const templateOf = (name: string) => soundTemplate((complain) => shippedTemplates().read(name, complain));

export const renderShipped = (name: string, parameters: string[], target = {}) =>
  renderTemplate(templateOf(name), { parameters, pipelines: [], catalog: loadCatalog(target) });

/** The `--param` values of a template: the fewest, then all, with each choice and each boolean both ways. */
export function parameterSetsOf(name: string): string[][] {
  const { parameters } = describeTemplate(templateOf(name), loadCatalog());
  const valuesOf = ({ name: key, type, choices, example, default: usual }) =>
    (choices ?? (type === 'boolean' ? [true, false] : [example ?? usual ?? 'something'])).map(
      (value) => `${key}=${value}`,
    );
  const product = (lists: string[][]) =>
    lists.reduce<string[][]>((sets, values) => sets.flatMap((set) => values.map((value) => [...set, value])), [[]]);
  return [
    ...product(parameters.filter(({ required }) => required).map(valuesOf)),
    ...product(parameters.map(valuesOf)),
  ];
}
