// Compiles asn1/ into src/protocol/*/generated. With --check, it only fails if what is there is stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Catalogue, readCatalogue, rootTypes } from '../src/asn1/compiler/catalogue.ts';
import { emitCodecs } from '../src/asn1/compiler/emit-codecs.ts';
import { emitTypes } from '../src/asn1/compiler/emit-types.ts';
import { parseModules } from '../src/asn1/compiler/parse-module.ts';
import { Program } from '../src/asn1/compiler/program.ts';
import { Schema } from '../src/asn1/compiler/schema.ts';
import { type Definitions, overlay } from '../src/asn1/compiler/syntax.ts';

const files = new Map<string, string>();

function parseOne(path: string): Definitions {
  return parseModules(readFileSync(path, 'utf8'), path);
}

function parse(...paths: string[]): Definitions {
  return overlay(...paths.map(parseOne));
}

function modulesIn(folder: string): string[] {
  return readdirSync(folder)
    .sort()
    .map((name) => `${folder}/${name}`);
}

function add(path: string, lines: readonly string[]): void {
  files.set(
    path,
    `// Generated from asn1/ by "npm run generate". Do not edit.\n${lines.join('\n').trimEnd()}\n`,
  );
}

function json(value: unknown): string {
  return JSON.stringify(value, (key, item) => (key === 'place' ? undefined : item));
}

/** As text, which costs next to nothing until it is asked for. */
function definitionsAs(name: string, { types, values }: Definitions): string[] {
  const members = (record: object): string =>
    Object.entries(record)
      .map(([key, item]) => `"${key}":${json(item)}`)
      .join(',\n');
  return [
    `export const ${name}: string = \`{"types":{`,
    members(types),
    '},"values":{',
    members(values),
    '}}`;',
    '',
  ];
}

function catalogueAs(name: string, catalogue: Catalogue): string[] {
  const lists = Object.entries(catalogue).flatMap(([key, entries]: [string, unknown[]]) => {
    return [`  ${key}: [`, ...entries.map((entry) => `    ${json(entry)},`), '  ],'];
  });
  return [`export const ${name}: Catalogue = {`, ...lists, '};', ''];
}

/** The lines that take what a program uses from earlier ones. */
function borrowed(program: Program, line: (names: string[], module: string) => string[]): string[] {
  const units = [...program.imports];
  return [...new Set(units.map(({ module }) => module))].flatMap((module) => {
    return line(
      units.filter((unit) => unit.module === module).map(({ name }) => name),
      module,
    );
  });
}

function importOf(names: readonly string[], code: readonly string[], from: string, kind = 'type '): string[] {
  const words = new Set(code.join('\n').split(/\W+/));
  const used = names.filter((name) => words.has(name));
  return used.length > 0 ? [`import ${kind}{ ${used.join(', ')} } from '${from}';`] : [];
}

function addTypes(folder: string, program: Program, schema: Schema, catalogue: Catalogue): void {
  const types = emitTypes(program, schema, catalogue);
  add(`${folder}/${program.module}-types.ts`, [
    ...importOf(['BitString', 'Extensible', 'OneOf'], types, '../../../asn1/ber/values.ts'),
    ...borrowed(program, (names, module) => importOf(names, types, `./${module}-types.ts`)),
    ...borrowed(program, (names, module) => [
      `export type { ${names.join(', ')} } from './${module}-types.ts';`,
    ]),
    '',
    ...types,
  ]);
}

function addPhases(): void {
  let all = overlay();
  let program: Program | undefined;
  for (const phase of [4, 3, 2, 1]) {
    const own =
      phase === 4
        ? parse('asn1/mobile.asn', ...modulesIn('asn1/cap'))
        : parse(`asn1/dialects/phase${phase}.asn`);
    all = overlay(all, own);
    program = new Program(`phase${phase}`, program);
    const schema = new Schema(all);
    const catalogue = readCatalogue(all, phase);
    const { functions, table } = emitCodecs(program, schema, rootTypes(catalogue));
    const code = [...functions, `export const CODECS: TypeCodecs = ${table.join('\n')};`, ''];
    add(`src/protocol/cap/generated/phase${phase}.ts`, [
      ...importOf(['Reader'], code, '../../../asn1/ber/reader.ts'),
      ...importOf(['TypeCodecs'], code, '../../../asn1/ber/type-codec.ts'),
      ...importOf(['Writer'], code, '../../../asn1/ber/writer.ts'),
      "import type { Catalogue } from '../../../asn1/compiler/catalogue.ts';",
      `import type * as T from './phase${phase}-types.ts';`,
      ...borrowed(program, (names, module) => {
        return importOf(
          names.flatMap((name) => [`decode${name}`, `encode${name}`]),
          code,
          `./${module}.ts`,
          '',
        );
      }),
      '',
      ...code,
      ...catalogueAs('CATALOGUE', catalogue),
      ...definitionsAs('DEFINITIONS', own),
    ]);
    addTypes('src/protocol/cap/generated', program, schema, catalogue);
  }
}

/** MAP's codecs are compiled when they are first needed, so only its definitions and types are kept. */
function addMap(): void {
  const definitions = parse('asn1/mobile.asn', ...modulesIn('asn1/map'));
  add('src/protocol/map/generated/map.ts', definitionsAs('DEFINITIONS', definitions));
  addTypes(
    'src/protocol/map/generated',
    new Program('map'),
    new Schema(definitions),
    readCatalogue(definitions, 4),
  );
}

addPhases();
addMap();
add('src/protocol/cap/generated/ims.ts', definitionsAs('DEFINITIONS', parseOne('asn1/dialects/ims.asn')));
add('src/protocol/tcap/generated/tcap.ts', definitionsAs('DEFINITIONS', parse('asn1/tcap.asn')));

const stale = [...files].filter(([path, text]) => !existsSync(path) || readFileSync(path, 'utf8') !== text);
for (const [path, text] of stale) {
  if (process.argv.includes('--check')) {
    console.error(`${path} is stale: run \`npm run generate\``);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
