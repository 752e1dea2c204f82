import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** A ref for an element. `onVisible` is called whenever that comes into view, or `key` changes there. */
export function useOnVisible<T extends Element>(
  onVisible: () => void,
  key?: unknown,
): RefObject<T | null> {
  const element = useRef<T>(null);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) onVisible();
    });
    if (element.current) observer.observe(element.current);
    return () => {
      observer.disconnect();
    };
  }, [key]);
  return element;
}
