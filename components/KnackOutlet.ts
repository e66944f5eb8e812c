import { defineComponent, onActivated, onDeactivated, onScopeDispose } from 'vue'
import { addOutlet } from '../composables/internal/outlets'
import { currentOwner } from '../composables/internal/owner'
import { contextOf } from '../composables/internal/vueTree'

/** Draws nothing. While it is mounted, the content of the app's services can inject what is provided at its place. */
export const KnackOutlet = /* @__PURE__ */ defineComponent({
  name: 'KnackOutlet',
  compatConfig: { MODE: 3 },
  setup() {
    const owner = currentOwner()!
    const place = contextOf(owner.appContext.app, owner)
    // At once, for a service that is called while the app mounts.
    const remove = addOutlet(place)
    onActivated(() => addOutlet(place))
    onDeactivated(remove)
    onScopeDispose(remove)
    return () => null
  },
})
