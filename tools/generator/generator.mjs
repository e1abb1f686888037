import { fileURLToPath } from 'node:url';
import devkit from '@nx/devkit';
import * as prettier from 'prettier';

const { generateFiles, getProjects, names, readJson, updateJson } = devkit;

function takenNames(tree) {
  return [...getProjects(tree).values()].flatMap(({ root }) => {
    const { name, orrery } = readJson(tree, `${root}/package.json`);
    return [name.replace('@orrery-ml/', ''), ...(orrery?.models ?? [])];
  });
}

export default async function generatePlugin(tree, { name }) {
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name)) {
    throw new Error(
      `"${name}" is no name for a plugin. Use lower-case words with hyphens, as in gated-mean.`,
    );
  }
  if (takenNames(tree).includes(name))
    throw new Error(`The name "${name}" is taken. Choose another.`);

  const { className, propertyName } = names(name);
  const zod = readJson(tree, 'packages/core/package.json').dependencies.zod;
  const templates = fileURLToPath(new URL('files', import.meta.url));
  generateFiles(tree, templates, `packages/plugins/${name}`, {
    name,
    className,
    propertyName,
    zod,
  });
  tree.write(
    `.changeset/add-${name}.md`,
    `---\n'@orrery-ml/${name}': major\n---\n\nAdd the \`${name}\` model and layer.\n`,
  );
  updateJson(tree, 'tools/fixtures/cases.json', (cases) => ({
    ...cases,
    [name]: `--model ${name} --data graphs.jsonl --set width=4`,
  }));

  // Where lines break depends on the length of the name.
  const style = readJson(tree, '.prettierrc.json');
  for (const { path, content } of tree.listChanges()) {
    tree.write(path, await prettier.format(content.toString(), { ...style, filepath: path }));
  }
}
