import type { ComponentType } from 'preact';

/** The inspector panels, in pipeline order. Each is fetched when it is first shown. */
export const panels: { name: string; load: () => Promise<ComponentType> }[] = [
  { name: 'Tokens', load: async () => (await import('./tokens/TokensPanel.tsx')).TokensPanel },
  { name: 'Parser', load: async () => (await import('./parser/ParserPanel.tsx')).ParserPanel },
  { name: 'AST', load: async () => (await import('./ast/AstPanel.tsx')).AstPanel },
  { name: 'Symbols', load: async () => (await import('./symbols/SymbolsPanel.tsx')).SymbolsPanel },
  { name: 'IR', load: async () => (await import('./ir/IrPanel.tsx')).IrPanel },
  { name: 'Flow', load: async () => (await import('./flow/FlowPanel.tsx')).FlowPanel },
  { name: 'Wasm', load: async () => (await import('./wasm/WasmPanel.tsx')).WasmPanel },
  {
    name: 'Optimiser',
    load: async () => (await import('./optimiser/OptimiserPanel.tsx')).OptimiserPanel,
  },
  {
    name: 'Debugger',
    load: async () => (await import('./debugger/DebuggerPanel.tsx')).DebuggerPanel,
  },
];
