import './bob.ts';
import './chase.ts';
import './face-camera.ts';
import './lifetime.ts';
import './path.ts';
import './spin.ts';
import './tween.ts';
