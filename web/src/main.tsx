import { render } from 'preact';
import { App } from './app/App.tsx';
import './styles/index.css';

render(<App />, document.body);
