import { useEffect, useEffectEvent, useState, useSyncExternalStore } from 'react';
import type { TrackView } from '@/lib/model/api';
import { apiUrl } from '../api/client';
import { useWorkspace } from './context';

/**
 * Plays a track in a media element, in step with the playhead. Returns a message if it cannot be
 * played.
 */
export function usePlayer(
  element: HTMLMediaElement | undefined,
  track: TrackView | undefined,
): string | undefined {
  const { playhead, sound, session } = useWorkspace();
  const [failed, setFailed] = useState(false);
  const trackId = track?.id;
  const heard = trackId === sound?.id;
  const attach = useEffectEvent((to: HTMLMediaElement) => playhead.attach(to, track!, heard));

  useEffect(() => {
    if (!element || !trackId) return;
    element.preload = 'auto';
    element.src = apiUrl(`/tracks/${trackId}/media`);
    element.onerror = () => setFailed(true);
    element.onloadedmetadata = () => setFailed(false);
  }, [element, trackId]);
  const offset = track?.offset;
  useEffect(
    () => (element && trackId ? attach(element) : undefined),
    [element, trackId, heard, offset, playhead],
  );

  // An element that lost the network stays stopped until it is loaded again.
  const online = useSyncExternalStore(
    session.subscribe,
    () => session.getState().status.connection === 'online',
  );
  useEffect(() => {
    if (!online || !element?.error) return;
    element.load();
    playhead.seek(playhead.time);
  }, [online, element, playhead]);

  if (!failed || !track) return undefined;
  return `${track.fileName} cannot be played${online ? ' in this browser' : ' until the connection is back'}.`;
}
