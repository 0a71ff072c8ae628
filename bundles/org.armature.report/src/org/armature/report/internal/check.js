
// The verdict and the table come first, so groups start closed. A search opens those that match.
for (const group of document.querySelectorAll('.group')) group.open = false;
