export default {
  template: `
    <div style="height: 100px; overflow: auto">
      <div style="height: 50px" />
      <div v-affix="{ onScroll() {} }">Sticky</div>
      <div><KnackAffix :offset="20">Fixed</KnackAffix></div>
      <div style="height: 500px" />
    </div>`,
}

export const use = root => {
  root.scrollTop = 200
}
export const isActive = root =>
  `${[...root.querySelectorAll('[data-affixed]')].map(bar => bar.style.position)}` === 'sticky,fixed'
