// What a kubelet works out from a pod before it starts the container.
export interface Pod {
  metadata: { name: string; annotations: Record<string, string> };
  spec: { containers: [Container] };
}

interface Container {
  command: string[];
  args?: string[];
  envFrom: { configMapRef: { name: string } }[];
  env: { name: string; value?: string; valueFrom?: { fieldRef: { fieldPath: string } } }[];
  terminationMessagePath: string;
}

type Variables = Record<string, string>;

export function containerOf({ metadata, spec }: Pod, configMaps: Record<string, Variables>) {
  const [{ command, args = [], envFrom, env, terminationMessagePath }] = spec.containers;
  const variables: Variables = {};
  for (const { configMapRef } of envFrom) Object.assign(variables, configMaps[configMapRef.name]);
  for (const { name, value, valueFrom } of env) {
    const [, annotation] =
      /^metadata\.annotations\['(.*)'\]$/.exec(valueFrom?.fieldRef.fieldPath ?? '') ?? [];
    variables[name] = value ?? metadata.annotations[annotation!] ?? '';
  }
  // Kubernetes reads $(NAME) and $$ before any shell does, and leaves an unknown name as it is.
  const expand = (word: string) =>
    word.replace(/\$\$|\$\(([^)]*)\)/g, (all, name) => (all === '$$' ? '$' : (variables[name] ?? all)));
  return { command: [...command, ...args].map(expand), variables, terminationMessagePath };
}
