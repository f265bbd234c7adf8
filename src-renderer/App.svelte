<h1>Understudy</h1>
