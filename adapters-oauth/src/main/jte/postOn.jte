@import dev.gatebook.domain.shared.value.Text
@import dev.gatebook.oauth.authentication.page.PageForm
@param PageForm form
!{var style = form.style();}
@template.layout(title = Text.of("common.one_moment"), style = style, content = @`
  <form method="post" action="${form.action()}">
    @template.hidden(fields = form.hidden())
    <button type="submit">${style.say("common.continue")}</button>
  </form>
  <script src="/assets/submit.js"></script>
`)
