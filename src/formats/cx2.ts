import { refuseFailure } from './cx';
import type { AttributeColumns } from './declared/columns';
import { DeclaredGraph } from './declared/graph';
import type { Reading } from './reading';
import { idOf, objectOf, walkJson } from './syntax/json';

/** What CX2 declares of the attributes of nodes or of edges: short names, and default values. */
class Declarations {
  private readonly names = new Map<string, string>();
  private readonly fallbacks = new Map<string, unknown>();

  constructor(private readonly columns: AttributeColumns) {}

  declare(declared: unknown): void {
    for (const [name, declaration] of Object.entries(objectOf(declared))) {
      const { a: alias, v: fallback } = objectOf(declaration);
      this.columns.declare(name);
      if (typeof alias === 'string') this.names.set(alias, name);
      if (fallback !== undefined) this.fallbacks.set(name, fallback);
    }
  }

  describe(row: number, values: unknown): void {
    if (row < 0) return;
    for (const [name, value] of this.fallbacks) this.columns.set(row, name, value);
    for (const [key, value] of Object.entries(objectOf(values)))
      this.columns.set(row, this.names.get(key) ?? key, value);
  }
}

export async function readCx2(reading: Reading): Promise<void> {
  const graph = new DeclaredGraph(reading);
  const [nodes, edges] = [new Declarations(graph.nodes), new Declarations(graph.edges)];
  await walkJson(reading, (item, list, line) => {
    if (list === 'nodes') nodes.describe(graph.node(idOf(item.id), line), item.v);
    else if (list === 'edges') edges.describe(graph.edge(idOf(item.s), idOf(item.t), line), item.v);
    else if (list === 'status') refuseFailure(item);
    else if (list === 'attributeDeclarations') {
      nodes.declare(item.nodes);
      edges.declare(item.edges);
    }
    return true;
  });
  graph.finish(['name', 'shared name'], { keepsIds: false });
}
