// A Snow status-line hook. With the id "builtin.timing" it would replace Sheaf's own timing item.
export default {
  id: 'slowest-engine',
  refreshIntervalMs: 1000,

  getItems({ system }) {
    const [slowest] = system.search.engines.filter((engine) => engine.ms >= 0).sort((a, b) => b.ms - a.ms);
    if (!slowest) return { text: 'No search yet', color: 'gray', priority: 25 };
    return {
      text: `Slowest: ${slowest.name}`,
      detailedText: `Slowest: ${slowest.name}, ${slowest.ms} ms`,
      color: slowest.ms > 2000 ? 'red' : 'cyan',
      priority: 25,
    };
  },
};
