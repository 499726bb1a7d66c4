// Draws each figure of a report from the description that stands beside it.
for (const element of document.querySelectorAll('figure')) {
  const spec = JSON.parse(element.querySelector('script').textContent);
  const chart = echarts.init(element.querySelector('.chart'), null, { devicePixelRatio: 2, locale: 'EN' });
  chart.setOption(evtCharts.options(spec, chart.getWidth()));
  window.addEventListener('resize', () => chart.resize());
  element.querySelector('button').addEventListener('click', () => evtCharts.save(element, spec.title));
}
