/** The panels of each kind of document, in order. Each is fetched when it is first shown. */
import { definePanels } from './state/panel-sets.ts';

definePanels('program', {
  runs: true,
  usual: ['Tokens', 'AST'],
  panels: [
    {
      name: 'Tokens',
      stage: 'Scan',
      load: async () => (await import('./phases/tokens/TokensPanel.tsx')).TokensPanel,
    },
    {
      name: 'Parser',
      stage: 'Parse',
      steps: true,
      load: async () => (await import('./phases/parser/ParserPanel.tsx')).ParserPanel,
    },
    {
      name: 'AST',
      stage: 'Parse',
      load: async () => (await import('./phases/ast/AstPanel.tsx')).AstPanel,
    },
    {
      name: 'Symbols',
      stage: 'Check',
      load: async () => (await import('./phases/symbols/SymbolsPanel.tsx')).SymbolsPanel,
    },
    {
      name: 'IR',
      stage: 'Lower',
      load: async () => (await import('./phases/ir/IrPanel.tsx')).IrPanel,
    },
    {
      name: 'Flow',
      stage: 'Lower',
      load: async () => (await import('./phases/flow/FlowPanel.tsx')).FlowPanel,
    },
    {
      name: 'Wasm',
      stage: 'Emit',
      load: async () => (await import('./phases/wasm/WasmPanel.tsx')).WasmPanel,
    },
    {
      name: 'Optimiser',
      stage: 'Emit',
      load: async () => (await import('./phases/optimiser/OptimiserPanel.tsx')).OptimiserPanel,
    },
    {
      name: 'Debugger',
      stage: 'Execute',
      steps: true,
      load: async () => (await import('./phases/debugger/DebuggerPanel.tsx')).DebuggerPanel,
    },
    {
      name: 'Memory',
      stage: 'Execute',
      steps: true,
      load: async () => (await import('./phases/memory/MemoryPanel.tsx')).MemoryPanel,
    },
    {
      name: 'Machine',
      stage: 'Execute',
      steps: true,
      load: async () => (await import('./phases/machine/MachinePanel.tsx')).MachinePanel,
    },
  ],
});
