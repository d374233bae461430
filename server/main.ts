import { connect } from '#connection';
import { withLifecycle } from './lifecycle';
import { serve } from './serve';

serve(withLifecycle(connect));
