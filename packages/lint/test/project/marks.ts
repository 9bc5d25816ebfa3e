import * as blackbar from 'blackbar';
import { Contoso, Legacy, mark } from './privacy.js';

mark(Contoso.Identifier)(Legacy.prototype, 'phone');
blackbar.redacted({ hide: [], classes: { city: Contoso.Identifier } })(Legacy);
