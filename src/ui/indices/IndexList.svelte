<h1>Indices</h1>
