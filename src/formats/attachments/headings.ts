/** The words by which a table of gene sets heads its columns. */
export const SET_HEADINGS = {
  gene: /^(|gene|protein|probe|feature|member|row)[ _.]?(s|names?|ids?|symbols?)?$(?<=.)|^(orf|locus)/i,
  condition: /^(cond(ition)?|col(umn)?|sample|experiment|array|chip)[ _.]?(s|names?|ids?)?$/i,
  bicluster: /^((bi|co)[ _-]?)?(cluster|module|bic?|set)s?([ _.]?(name|id|number|no))?$/i,
  category: /categor|function|annotation|process|pathway|^(class|term|go)([ _.]|s?$)/i,
  'gene set':
    /^(gs|(gene[ _.-]?)?set|term|pathway|signature|go([ _.]?term)?|ont|regulon)s?([ _.]?(name|id|accession))?$/i,
  description: /^((gs|set|term|pathway|go([ _.]?term)?)[ _.]?(name|title)|description|term)$/i,
};
