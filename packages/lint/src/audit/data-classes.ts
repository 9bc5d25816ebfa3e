import type * as ts from 'typescript';
import { declarationsOf, nameOf } from '../program/compilation.js';
import { entriesOf, resolve, textOf } from '../program/constants.js';
import type { Decoration } from '../program/decorations.js';
import { installedIn } from '../program/installed/packages.js';
import { classIdOf, fieldOf, textIn } from '../program/installed/values.js';
import type { Mark, Marks } from '../program/marks.js';
import { ourFunction, ourName } from '../program/origin.js';
import { type Member, snakeCase, type TaxonomySource } from '../program/taxonomy-source.js';
import { isOurs, lineageOf } from '../program/types.js';
import type { Project } from './projects.js';
import { classTaxonomy, listTaxonomy } from './taxonomies.js';

export const SECRET = 'blackbar/secret';

/** What `@classified` or `@loggedAs` was given. */
type Given = Pick<Mark, 'dataClass' | 'options' | 'compiled'>;

const givenTo = ({ args: [dataClass, options], compiled }: Decoration): Given => ({
  dataClass,
  options,
  compiled,
});

/** Works out which data class an expression names, or a container type has. */
export class DataClasses {
  readonly taxonomies: TaxonomySource[];
  /** The `DataClass.parse` calls whose text is fixed. */
  readonly parsed: { id: string; node: ts.Node }[] = [];
  readonly #project: Project;
  /** The arguments of `@classified`, by the container type that has it. */
  readonly #byType = new Map<ts.Node, Given>();
  /** By the class or the call that makes a taxonomy. */
  readonly #members = new Map<ts.Node, readonly Member[]>();

  constructor(project: Project, marks: Marks, calls: readonly ts.CallExpression[]) {
    this.#project = project;
    this.taxonomies = [];
    const add = (maker: ts.Node, source: TaxonomySource): void => {
      this.taxonomies.push(source);
      this.#members.set(maker, source.members);
    };
    for (const each of marks.decorations.filter(({ key }) => key === undefined)) {
      if (each.kind === 'taxonomy' && !each.compiled) add(each.owner, classTaxonomy(project, each));
      if (each.kind === 'classified') this.#byType.set(each.owner, givenTo(each));
    }
    for (const node of calls) {
      const name = ourFunction(project, node.expression);
      if (name === 'taxonomy' && node.arguments.length > 1) add(node, listTaxonomy(project, node));
      const id = name === 'DataClass.parse' ? textOf(project, node.arguments[0]) : undefined;
      if (id !== undefined) this.parsed.push({ id, node });
    }
  }

  named(expression: ts.Expression | undefined): string | null {
    if (expression === undefined) return null;
    const project = this.#project;
    const { ts } = project;
    const installed = classIdOf(installedIn(project).valueOf(expression));
    if (installed !== null) return installed;
    const node = resolve(project, expression);
    if (ts.isPropertyAccessExpression(node)) return this.#member(node.expression, node.name.text);
    if (ts.isElementAccessExpression(node)) {
      return this.#member(node.expression, textOf(project, node.argumentExpression));
    }
    if (ts.isCallExpression(node)) return this.#madeBy(node);
    // `const { Payment } = Contoso`
    const binding = declarationsOf(project, node).find(ts.isBindingElement);
    const holder = binding?.parent.parent;
    if (binding === undefined || !ts.isVariableDeclaration(holder!)) return null;
    return this.#member(holder.initializer, (binding.propertyName ?? binding.name).getText());
  }

  given({ dataClass, compiled }: Given): string | null {
    return compiled ? classIdOf(compiled[0]) : this.named(dataClass);
  }

  /** The Standard class in the option `normalizeAs`, of a mark or of a container type. */
  normalizedAs(of: Mark | ts.Type): string | null {
    const project = this.#project;
    const given =
      'owner' in of
        ? of
        : lineageOf(project, of)
            .map((each) => this.#byType.get(each))
            .find(Boolean);
    return given?.compiled
      ? classIdOf(fieldOf(given.compiled[1], 'normalizeAs'))
      : this.named(entriesOf(project, given?.options).get('normalizeAs'));
  }

  /** The class of a container type: its own, else the nearest that it inherits, else the secret one. */
  ofType(type: ts.Type): string | null {
    const project = this.#project;
    if (isOurs(project, type, 'SensitiveMap')) return SECRET;
    if (isOurs(project, type, 'Sensitive')) return null;
    const lineage = lineageOf(project, type);
    for (const declaration of lineage) {
      if (this.#byType.has(declaration)) return this.given(this.#byType.get(declaration)!);
      if (ourName(project, declaration) !== undefined) break;
      if (!declaration.getSourceFile().isDeclarationFile) continue;
      // Declarations alone do not say how a library's class is decorated.
      const installed = installedIn(project);
      if (!installed.declaredAt(declaration) || installed.isPartlyRead(declaration)) return null;
    }
    // A value of the type `Classified<string>` may be of any subclass.
    return /^(?:Classified|Declassifiable)$/.test(ourName(project, lineage[0]!) ?? '')
      ? null
      : SECRET;
  }

  /** Whether a container type has `implicit: 'throw'`, as its own option or one that it inherits. */
  refusesText(type: ts.Type): boolean {
    const project = this.#project;
    const option = lineageOf(project, type)
      .flatMap((each) => this.#byType.get(each) ?? [])
      .map(({ options, compiled }) =>
        compiled
          ? textIn(fieldOf(compiled[1], 'implicit'))
          : textOf(project, entriesOf(project, options).get('implicit')),
      )
      .find((each) => each !== undefined);
    return option === 'throw';
  }

  #member(taxonomy: ts.Expression | undefined, key: string | undefined): string | null {
    if (taxonomy === undefined) return null;
    const maker = resolve(this.#project, taxonomy);
    const declarations = declarationsOf(this.#project, maker);
    if (key && declarations.some((node) => ourName(this.#project, node) === 'Standard'))
      return `standard/${snakeCase(key)}`;
    const members = [maker, ...declarations].flatMap((node) => this.#members.get(node) ?? []);
    return (
      members.find((member) => member.key === key)?.id ??
      classIdOf(fieldOf(installedIn(this.#project).valueOf(maker), key))
    );
  }

  #madeBy(call: ts.CallExpression): string | null {
    const project = this.#project;
    const [first, second] = call.arguments;
    switch (ourFunction(project, call.expression)) {
      case 'DataClass.parse':
        return textOf(project, first) ?? null;
      case 'dataClass': {
        const members = this.taxonomies.flatMap((taxonomy) => taxonomy.members);
        const { isPropertyAssignment, isPropertyDeclaration } = project.ts;
        const declares = ({ node }: Member): boolean =>
          (isPropertyDeclaration(node) || isPropertyAssignment(node)) &&
          resolve(project, node.initializer!) === call;
        return members.find(declares)?.id ?? null;
      }
      case 'dataClassOf': {
        if (second === undefined) return null;
        const member = declarationsOf(project, resolve(project, second)).find(
          project.ts.isEnumMember,
        );
        return this.#member(first, member ? nameOf(project, member) : textOf(project, second));
      }
      default:
        return null;
    }
  }
}
