/** A large module of the synthetic genome. Only the words are real: the sizes and values are invented. */
export interface Process {
  /** Null where no gene set knows of it or its parts. */
  name: string | null;
  compartment: string;
  /** Its mean change of expression under an imagined stress, as log2. */
  change: number;
  /** The least number of genes in each. */
  parts: Record<string, number>;
}

/** Each is related to the one before it. */
export const PROCESSES: Process[] = [
  {
    name: 'Cell cycle',
    compartment: 'nucleus',
    change: -1.2,
    parts: { 'DNA replication': 170, 'Mitotic spindle': 140, Kinetochore: 80, Cohesin: 25 },
  },
  {
    name: 'DNA repair',
    compartment: 'nucleus',
    change: 0.9,
    parts: { 'Double-strand break repair': 110, 'Excision repair': 70, 'Mismatch repair': 30 },
  },
  {
    name: 'Transcription',
    compartment: 'nucleus',
    change: 0,
    parts: {
      'Transcription factors': 380,
      'Chromatin remodelling': 220,
      'Histone modification': 160,
      'RNA polymerase II': 70,
      Mediator: 35,
    },
  },
  {
    name: 'RNA processing',
    compartment: 'nucleus',
    change: -0.5,
    parts: { Spliceosome: 230, 'mRNA decay': 110, 'Nuclear pore': 60, 'RNA exosome': 25 },
  },
  {
    name: 'Translation',
    compartment: 'cytosol',
    change: -2,
    parts: {
      'Ribosome biogenesis': 240,
      Ribosome: 150,
      'Translation initiation': 70,
      'tRNA charging': 45,
    },
  },
  {
    name: 'Protein folding',
    compartment: 'cytosol',
    change: 2.4,
    parts: { 'Heat shock proteins': 80, Chaperonin: 30 },
  },
  {
    name: 'Protein degradation',
    compartment: 'cytosol',
    change: 1.3,
    parts: { 'Ubiquitin ligases': 250, Autophagy: 90, Proteasome: 60 },
  },
  { name: null, compartment: 'cytosol', change: 1.8, parts: { first: 90, second: 60 } },
  {
    name: 'Metabolism',
    compartment: 'cytosol',
    change: 0.2,
    parts: {
      'Lipid synthesis': 240,
      'Amino acid synthesis': 190,
      'Nucleotide synthesis': 110,
      Glycolysis: 60,
    },
  },
  {
    name: 'Mitochondrion',
    compartment: 'mitochondrion',
    change: -0.8,
    parts: {
      'Respiratory chain': 170,
      'Mitochondrial ribosome': 110,
      'Mitochondrial import': 60,
      'TCA cycle': 40,
      'ATP synthase': 25,
    },
  },
  {
    name: 'Peroxisome',
    compartment: 'organelles',
    change: 0.6,
    parts: { 'Fatty acid oxidation': 50, 'Peroxisomal import': 30 },
  },
  {
    name: 'Membrane traffic',
    compartment: 'organelles',
    change: 0.3,
    parts: {
      Endocytosis: 230,
      'ER to Golgi transport': 200,
      Glycosylation: 130,
      Lysosome: 110,
      'Vesicle fusion': 50,
    },
  },
  {
    name: 'Signalling',
    compartment: 'plasma membrane',
    change: 0.5,
    parts: {
      'G protein-coupled receptors': 340,
      'Receptor kinases': 240,
      'Innate immunity': 200,
      'MAP kinase cascade': 120,
      'Ion channels': 110,
      Apoptosis: 70,
    },
  },
  {
    name: 'Cytoskeleton',
    compartment: 'cytosol',
    change: -0.2,
    parts: { 'Actin filaments': 190, 'Cell adhesion': 130, Microtubules: 100 },
  },
  {
    name: 'Cilium',
    compartment: 'organelles',
    change: -0.1,
    parts: { 'Basal body': 70, 'Intraflagellar transport': 40 },
  },
];
