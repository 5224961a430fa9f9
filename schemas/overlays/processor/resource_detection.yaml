components:
  processor/resource_detection:
    schema:
      checks:
        - use: one-of
          at: detectors
          stage: create
          until: v0.140.0
          trim: true
          values:
            [env, system, docker, gcp, ec2, ecs, eks, elastic_beanstalk, lambda, azure, aks, consul, heroku,
             openshift, k8snode, kubeadm, dynatrace, hetzner, akamai, scaleway, upcloud, vultr, digitalocean, nova,
             oraclecloud]
        - use: one-of
          at: detectors
          stage: create
          since: v0.140.0
          readFrom: v0.156.0
          trim: true
          values:
            [env, system, docker, gcp, ec2, ecs, eks, elastic_beanstalk, lambda, azure, aks, consul, heroku,
             openshift, k8snode, kubeadm, dynatrace, hetzner, akamai, scaleway, upcloud, vultr, digitalocean, nova,
             oraclecloud, k8s_api, alibaba_ecs, tencent_cvm, ibmcloud_classic, ibmcloud_vpc]
definitions:
  resourcedetectionprocessor/system.Config:
    checks:
      - {use: one-of, at: hostname_sources, values: [os, dns, cname, lookup], readFrom: v0.156.0}
