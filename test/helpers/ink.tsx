import {render} from 'ink-testing-library';
import {Component} from 'react';

/** What Ink draws for `element`. Throws what a component throws, which Ink by itself would swallow. */
export function frameOf(element) {
  const errors = [];
  const {lastFrame, unmount} = render(<Catcher onError={(error) => errors.push(error)}>{element}</Catcher>);
  const frame = lastFrame();
  unmount();
  if (errors.length > 0) throw errors[0];
  return frame;
}

class Catcher extends Component {
  state = {failed: false};

  static getDerivedStateFromError = () => ({failed: true});

  componentDidCatch(error) {
    this.props.onError(error);
  }

  render() {
    return this.state.failed ? null : this.props.children;
  }
}
