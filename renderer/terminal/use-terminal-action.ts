import { type UseMutationResult, useMutation, useQueryClient } from '@tanstack/react-query';
import type { CallName, Input, Output } from '../../core/api/contract.ts';
import { call } from '../api/client.ts';

/** Each of these calls answers with the terminal as it then is, which goes straight on show. */
export function useTerminalAction<Name extends Extract<CallName, `terminal/${string}`>>(
  name: Name,
): UseMutationResult<Output<Name>, Error, Input<Name>> {
  const queries = useQueryClient();
  return useMutation({
    mutationFn: (input: Input<Name>) => call(name, input),
    // A keystroke may hold a password.
    gcTime: 0,
    onSuccess: async (view, { plan }) => {
      const queryKey = ['call', 'terminal/read', { plan }];
      await queries.cancelQueries({ queryKey });
      queries.setQueryData<unknown>(queryKey, view);
      if (name === 'terminal/add') await queries.invalidateQueries({ queryKey: ['call', 'plans/list'] });
    },
  });
}
