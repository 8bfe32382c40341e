/** The panels of each kind of document, in order. Each is fetched when it is first shown. */
import { workbenchModule } from './compiler/modules.ts';
import { definePanels } from './state/panel-sets.ts';

definePanels('program', {
  runs: true,
  usual: ['Tokens', 'AST'],
  panels: [
    {
      name: 'Scanner',
      stage: 'Scan',
      steps: true,
      // Its automata are in the workbench. Failing to fetch that is no fault of the compiler's.
      load: async () => {
        const [panel] = await Promise.all([
          import('./phases/scanner/ScannerPanel.tsx'),
          workbenchModule(),
        ]);
        return panel.ScannerPanel;
      },
    },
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
    {
      name: 'Stages',
      stage: 'Course',
      load: async () => (await import('./phases/stages/StagesPanel.tsx')).StagesPanel,
    },
  ],
});

definePanels('grammar', {
  runs: false,
  usual: ['Overview'],
  panels: [
    {
      name: 'Overview',
      stage: 'Read',
      load: async () => (await import('./grammar/overview/OverviewPanel.tsx')).OverviewPanel,
    },
    {
      name: 'Sets',
      stage: 'Read',
      steps: true,
      load: async () => (await import('./grammar/sets/SetsPanel.tsx')).SetsPanel,
    },
    {
      name: 'Table',
      stage: 'Build',
      steps: true,
      load: async () => (await import('./grammar/table/TablePanel.tsx')).TablePanel,
    },
    {
      name: 'Automaton',
      stage: 'Build',
      steps: true,
      load: async () => (await import('./grammar/automaton/AutomatonPanel.tsx')).AutomatonPanel,
    },
    {
      name: 'Conflicts',
      stage: 'Explain',
      load: async () => (await import('./grammar/conflicts/ConflictsPanel.tsx')).ConflictsPanel,
    },
    {
      name: 'Ambiguity',
      stage: 'Explain',
      steps: true,
      load: async () => (await import('./grammar/conflicts/AmbiguityPanel.tsx')).AmbiguityPanel,
    },
    {
      name: 'Parse',
      stage: 'Try',
      steps: true,
      load: async () => (await import('./grammar/parse/ParsePanel.tsx')).ParsePanel,
    },
    {
      name: 'Rewrite',
      stage: 'Change',
      load: async () => (await import('./grammar/rewrite/RewritePanel.tsx')).RewritePanel,
    },
    {
      name: 'Compare',
      stage: 'Change',
      load: async () => (await import('./grammar/rewrite/ComparePanel.tsx')).ComparePanel,
    },
  ],
});

definePanels('patterns', {
  runs: false,
  usual: ['NFA'],
  panels: [
    {
      name: 'NFA',
      stage: 'Thompson',
      steps: true,
      load: async () => (await import('./patterns/NfaPanel.tsx')).NfaPanel,
    },
    {
      name: 'DFA',
      stage: 'Subsets',
      steps: true,
      load: async () => (await import('./patterns/DfaPanel.tsx')).DfaPanel,
    },
    {
      name: 'Minimal',
      stage: 'Minimise',
      steps: true,
      load: async () => (await import('./patterns/MinimalPanel.tsx')).MinimalPanel,
    },
    {
      name: 'Match',
      stage: 'Use',
      steps: true,
      load: async () => (await import('./patterns/MatchPanel.tsx')).MatchPanel,
    },
    {
      name: 'Compare',
      stage: 'Use',
      steps: true,
      load: async () => (await import('./patterns/ComparePanel.tsx')).ComparePanel,
    },
  ],
});
