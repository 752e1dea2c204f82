import { useSignal } from '@preact/signals';
import { Image } from 'lucide-preact';
import type { VNode } from 'preact';

/** Loading an image tells its server who is reading, so that waits until the reader asks. */
export function RemoteImage({ url, alt }: { url: URL; alt: string }): VNode {
  const state = useSignal<'waiting' | 'shown' | 'failed'>('waiting');
  if (state.value === 'shown') {
    return (
      <img
        src={url.href}
        alt={alt}
        referrerpolicy="no-referrer"
        onError={() => (state.value = 'failed')}
      />
    );
  }
  const show = (event: Event): void => {
    event.preventDefault();
    state.value = 'shown';
  };
  return (
    <button type="button" class="button small" onClick={show}>
      <Image />
      {state.value === 'failed' ? 'Could not load the' : 'Load'} image from {url.host}
      {alt && `: ${alt}`}
    </button>
  );
}
