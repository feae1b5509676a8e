import '../styles/tokens.css';
import '../styles/base.css';
import { DATA_ELEMENT, readContent } from '../../core/evidence/content.ts';

void readContent(JSON.parse(document.getElementById(DATA_ELEMENT)?.textContent ?? '')).then(({ seal }) => {
  document.body.textContent = seal ?? '';
});
