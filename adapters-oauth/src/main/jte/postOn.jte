@import dev.gatebook.oauth.authentication.page.PageForm
@param PageForm form
!{var style = form.style();}
@template.layout(title = "One moment", style = style, content = @`
  <form method="post" action="${form.action()}">
    @template.hidden(fields = form.hidden())
    <button type="submit">${style.say("Continue")}</button>
  </form>
  <script src="/assets/submit.js"></script>
`)
