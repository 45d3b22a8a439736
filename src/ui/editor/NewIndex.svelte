<h1>New index</h1>
