import { type RefObject, useEffect, useState } from 'react';

/** In a frame, this is measured against the host page's viewport, whatever its origin. */
export function useIsInSight(box: RefObject<Element | null>): boolean {
  const [isInSight, setIsInSight] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setIsInSight(entries[entries.length - 1].isIntersecting),
    );
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, [box]);
  return isInSight;
}
