export default {
  template: `<p><KnackPopper open trigger="hover" arrow class="popup">
    <template #reference><button>Help</button></template>Text</KnackPopper>
    <KnackPopper><template #reference>Closed</template>Text</KnackPopper></p>`,
}

export const isActive = () => !!document.querySelector('.popup[data-placement]')
