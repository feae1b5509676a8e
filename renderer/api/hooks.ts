import {
  type UseMutationResult,
  type UseQueryResult,
  useMutation,
  useQuery,
  useQueryClient,
} from '@tanstack/react-query';
import type { CallName, DownloadName, Input, Output } from '../../core/api/contract.ts';
import { call } from './client.ts';

type JsonName = Exclude<CallName, DownloadName>;

const BUSY_POLL_MS = 250;
const IDLE_POLL_MS = 2000;

/** Reads once, and again when the window regains focus. With `isBusy`, it polls: quickly while that holds. */
export function useCall<Name extends JsonName>(
  name: Name,
  input: Input<Name>,
  isBusy?: (output: Output<Name>) => boolean,
): UseQueryResult<Output<Name>> {
  return useQuery<Output<Name>>({
    queryKey: ['call', name, input],
    queryFn: ({ signal }) => call(name, input, signal),
    refetchInterval: ({ state }) => {
      if (isBusy === undefined) return false;
      return state.error === null && state.data !== undefined && isBusy(state.data) ? BUSY_POLL_MS : IDLE_POLL_MS;
    },
  });
}

/** A call that changes something. Whatever is on show is read again afterwards. */
export function useAction<Name extends JsonName>(name: Name): UseMutationResult<Output<Name>, Error, Input<Name>> {
  const queries = useQueryClient();
  return useMutation({
    mutationFn: (input: Input<Name>) => call(name, input),
    onSettled: () => void queries.invalidateQueries({ queryKey: ['call'] }),
  });
}
