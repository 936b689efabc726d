/** Ends a test run with one plain line, for CI systems that read the counts from the log. */
export default class CountReporter {
  onTestRunEnd(modules) {
    const count = (state) => modules.flatMap((module) => [...module.children.allTests(state)]).length;
    const unloadable = modules.filter((module) => module.errors().length > 0).length;
    console.log(`${count('passed')} passed, ${count('failed') + unloadable} failed`);
  }
}
